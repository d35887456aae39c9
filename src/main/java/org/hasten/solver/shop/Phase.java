package org.hasten.solver.shop;

import java.util.function.Consumer;
import org.hasten.model.Method;
import org.hasten.solver.support.SearchBudget;

/**
 * One method's turn in each round of a search.
 *
 * @param share its part of the work that is left in the round when it begins
 */
public record Phase(Method method, double share, Consumer<SearchBudget> run) {}
