"""What is kept between runs, by content, in the user's cache folder."""
