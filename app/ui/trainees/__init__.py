"""Trainees: their history, progress and weak rules."""
