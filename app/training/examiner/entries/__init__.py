"""Holds each column of each register against what really happened."""
