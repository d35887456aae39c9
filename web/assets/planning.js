// What a planner does with a plan: try another amount or another order, or plan again.
