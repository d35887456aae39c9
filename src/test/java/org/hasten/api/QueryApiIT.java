package org.hasten.api;

import io.quarkus.test.junit.QuarkusIntegrationTest;

@QuarkusIntegrationTest
class QueryApiIT extends QueryApiTest {}
