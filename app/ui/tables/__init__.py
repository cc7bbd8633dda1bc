"""Editors for a timetable and for a drill."""
