package org.hasten.access;

import io.quarkus.test.junit.QuarkusIntegrationTest;

@QuarkusIntegrationTest
class GuardedMetricsIT extends GuardedMetricsTest {}
