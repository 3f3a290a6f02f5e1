"""Practice for students and material for lecturers: marking, predicting, exercises, exports."""
