package org.hasten.solver.allocation;

/** An order of the jobs, and the resource for the setup and processing at each position in it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Allocation(int[] order, double[] setupResource, double[] resource) {}
