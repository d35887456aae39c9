package org.hasten.page;

import io.quarkus.test.junit.QuarkusIntegrationTest;

@QuarkusIntegrationTest
class ReplanningPageIT extends ReplanningPageTest {}
