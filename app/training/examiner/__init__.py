"""The examiner: one small monitor for each duty. It sees the truth, and shares no code with the model."""
