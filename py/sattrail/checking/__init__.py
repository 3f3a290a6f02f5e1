"""Checks of models, proofs and a student's steps. They share no code with the solvers."""
