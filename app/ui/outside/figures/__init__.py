"""What the scenes are made of. Each is drawn in metres, standing on the origin."""
