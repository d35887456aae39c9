package org.hasten.page;

import io.quarkus.qute.runtime.EngineProducer;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.build.compatible.spi.BuildCompatibleExtension;
import jakarta.enterprise.inject.build.compatible.spi.ClassConfig;
import jakarta.enterprise.inject.build.compatible.spi.Enhancement;
import org.hasten.model.Internal;

/**
 * Has Qute parse the templates for the first page, and not at every start, where a call to the API
 * would wait for it. Qute has no setting for that, so this takes {@code @Startup} off its engine
 * during the build. The build still checks every template.
 */
@Internal
public final class LazyTemplates implements BuildCompatibleExtension {
  @Enhancement(types = EngineProducer.class)
  public void startOnFirstUse(ClassConfig engine) {
    engine.removeAnnotation(annotation -> annotation.name().equals(Startup.class.getName()));
  }
}
