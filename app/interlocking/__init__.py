"""Routes, points and signals. Detection in, controls out."""
