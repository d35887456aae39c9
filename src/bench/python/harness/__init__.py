"""What the benchmarks and the stress runs share: problems, servers and clients."""
