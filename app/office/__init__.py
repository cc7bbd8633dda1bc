"""The paperwork: turns a shift's events into stored records, register entries and numbered forms."""
