// The behaviour of the API reference.
