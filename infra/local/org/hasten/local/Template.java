package org.hasten.local;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The SAM template. The stand-ins take their routes and handler from it, and so put it to test. */
public record Template(JsonNode root) {
  private static final String PROXY = "{proxy+}";
  private static final List<String> ANY =
      List.of("DELETE", "GET", "HEAD", "OPTIONS", "PATCH", "POST", "PUT");

  /** One method of one resource of the REST API. */
  public record Route(String resource, String method, boolean needsKey) {
    /** The part of the path that the resource's variable takes, if the path matches. */
    Optional<String> proxy(String path) {
      if (!resource.endsWith(PROXY)) {
        return path.equals(resource) ? Optional.of("") : Optional.empty();
      }
      String fixed = resource.replace(PROXY, "");
      return path.startsWith(fixed) && path.length() > fixed.length()
          ? Optional.of(path.substring(fixed.length()).replaceFirst("/$", ""))
          : Optional.empty();
    }
  }

  public static Template read() throws IOException {
    try (Reader yaml = Files.newBufferedReader(Path.of("infra/template.yaml"))) {
      return new Template(tree(new Yaml().compose(yaml)));
    }
  }

  public JsonNode properties(String resource) {
    return root.required("Resources").required(resource).required("Properties");
  }

  public String handler() {
    return properties("Function").required("Handler").asText();
  }

  /** The most specific route that takes the call. */
  public Optional<Route> route(String method, String path) {
    return routes().stream()
        .filter(
            route ->
                route.method().equals("ANY") ? ANY.contains(method) : route.method().equals(method))
        .filter(route -> route.proxy(path).isPresent())
        .max(
            Comparator.<Route>comparingInt(route -> route.resource().length())
                .thenComparing(route -> route.method().equals(method)));
  }

  private List<Route> routes() {
    return properties("Function")
        .required("Events")
        .valueStream()
        .filter(event -> event.path("Type").asText().equals("Api"))
        .map(event -> event.required("Properties"))
        .map(
            api ->
                new Route(
                    api.required("Path").asText(),
                    api.required("Method").asText(),
                    api.at("/Auth/ApiKeyRequired").asBoolean()))
        .toList();
  }

  /** Keeps every value as text, and drops CloudFormation's tags: {@code !Ref Api} is "Api". */
  private static JsonNode tree(Node node) {
    if (node instanceof MappingNode mapping) {
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      for (NodeTuple entry : mapping.getValue()) {
        object.set(tree(entry.getKeyNode()).asText(), tree(entry.getValueNode()));
      }
      return object;
    }
    if (node instanceof SequenceNode sequence) {
      ArrayNode array = JsonNodeFactory.instance.arrayNode();
      sequence.getValue().forEach(item -> array.add(tree(item)));
      return array;
    }
    return JsonNodeFactory.instance.textNode(((ScalarNode) node).getValue());
  }
}
