package org.hasten.page;

import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.Results;
import io.quarkus.qute.ValueResolver;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;

/**
 * Fails any page of any test that Qute could render only by reflection, as the native executable
 * would. The remedy is to declare the types of the template's parameters.
 */
@Singleton
final class NoReflection {
  void install(@Observes EngineBuilder engine) {
    ValueResolver reflection = new ReflectionValueResolver();
    engine.addValueResolver(
        ValueResolver.builder()
            .priority(reflection.getPriority() + 1)
            .appliesTo(reflection::appliesTo)
            .resolveAsync(context -> refuseIfFound(reflection, context))
            .build());
  }

  private static CompletionStage<Object> refuseIfFound(
      ValueResolver reflection, EvalContext context) {
    return reflection
        .resolve(context)
        .thenApply(
            value -> {
              if (Results.isNotFound(value)) {
                return value;
              }
              String member = context.getBase().getClass().getName() + '.' + context.getName();
              throw new IllegalStateException("A template needs reflection for " + member);
            });
  }
}
