package org.hasten.page;

import io.quarkus.test.junit.QuarkusIntegrationTest;

@QuarkusIntegrationTest
class CalculatorIT extends CalculatorTest {}
