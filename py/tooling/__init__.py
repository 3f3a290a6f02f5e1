"""What build.py does. None of it is in the wheel."""
