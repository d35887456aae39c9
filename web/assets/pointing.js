// Lights up a job wherever it shows.
