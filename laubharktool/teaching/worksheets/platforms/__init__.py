"""What goes back to Moodle and ILIAS: grades, feedback, and questions for a quiz."""
