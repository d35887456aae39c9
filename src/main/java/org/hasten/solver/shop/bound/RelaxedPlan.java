package org.hasten.solver.shop.bound;

/**
 * What the jobs choose when machine time has a price but no limit. In a large shop, a schedule that
 * follows it is close to the best.
 *
 * @param middles by job, the time halfway from its setup's start to its end
 * @param amounts by activity
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record RelaxedPlan(double[] middles, double[] amounts) {}
