"""Reads what a person wrote as the station's own gear, trains, stations, times and kilometres."""
