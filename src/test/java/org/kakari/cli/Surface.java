package org.kakari.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils.Interfaces;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.kakari.analysis.Analysis;
import org.kakari.analysis.Constituent;
import org.kakari.analysis.DeepStructure;
import org.kakari.analysis.Notation;
import org.kakari.analysis.Parse;
import org.kakari.format.JsonWriter;
import org.kakari.format.Samples;
import org.kakari.spark.SparkMain;
import org.kakari.uima.internal.XmiCodec;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lists the supported API, with one line for each thing that could be taken away. */
final class Surface {
  private static final Pattern SUPPORTED =
      Pattern.compile(".*/org/kakari/(analysis/|uima/(io/|eval/)?)?[^/]*");

  private static final Pattern TESTS = Pattern.compile(".*/test(-classes)?/org/kakari/.*");
  private static final Pattern PROPERTY = Pattern.compile("\"(kakari(\\.\\w+)+)\"");

  private final SortedSet<String> lines = new TreeSet<>();

  private Surface() {}

  static SortedSet<String> lines() throws IOException, IllegalAccessException {
    Surface surface = new Surface();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(file -> !file.matches(TESTS) && file.matches(SUPPORTED))
            .importPackages("org.kakari")) {
      surface.addClass(type.reflect());
    }
    TypeSystem types = XmiCodec.newCas().getTypeSystem();
    types.forEach(type -> surface.addType(type, types));
    Arrays.stream(new File("descriptors").list()).forEach(name -> surface.add("descriptor", name));
    surface.addCommand(Main.commands(new Console(System.in, System.out, System.err)));
    surface.addCommand(new CommandLine(SparkMain.class));
    surface.addProperties();
    surface.addKeys("", new ObjectMapper().readTree(jsonWithEveryKey()));
    return surface.lines;
  }

  private static String jsonWithEveryKey() {
    Map<Notation, String> notations = new EnumMap<>(Notation.class);
    Stream.of(Notation.values()).forEach(notation -> notations.put(notation, "{}"));
    Analysis plain = Samples.sentence();
    DeepStructure deep =
        new DeepStructure(new Constituent("S", 0, 1, List.of()), Map.of(), notations);
    Parse parse =
        new Parse(1, plain.words(), plain.bunsetsu(), plain.phrases(), plain.predicates(), deep);
    return new JsonWriter()
        .format(List.of(plain.withParses(List.of(parse, parse)).withSource("r1")));
  }

  private void add(Object... parts) {
    lines.add(
        Stream.of(parts)
            .map(String::valueOf)
            .collect(Collectors.joining(" "))
            .replaceAll("java\\.(lang|util)\\.", ""));
  }

  private void addClass(Class<?> type) throws IllegalAccessException {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    add(
        "java",
        type.getName(),
        "extends",
        type.getSuperclass() == null ? "nothing" : type.getSuperclass().getName());
    for (Executable constructor : type.getDeclaredConstructors()) {
      addExecutable(constructor, "new", type);
    }
    for (Method method : type.getDeclaredMethods()) {
      if (!overrides(method)) {
        addExecutable(method, method.getName(), method.getGenericReturnType());
      }
    }
    for (Field field : type.getDeclaredFields()) {
      if (Modifier.isPublic(field.getModifiers())) {
        add(
            "java",
            type.getName(),
            field.getName(),
            "=",
            field.get(null) instanceof String text ? text : field.getType().getName());
      }
    }
    if (!Modifier.isAbstract(type.getModifiers())) {
      addParameters(type);
    }
  }

  /** An override can go without harm, as the inherited method is still there. */
  private static boolean overrides(Method method) {
    return !MethodUtils.getOverrideHierarchy(method, Interfaces.INCLUDE).equals(Set.of(method));
  }

  private void addExecutable(Executable member, String name, Type result) {
    if (Modifier.isPublic(member.getModifiers()) && !member.isSynthetic()) {
      String parameters =
          Stream.of(member.getGenericParameterTypes())
              .map(Type::getTypeName)
              .collect(Collectors.joining(", ", "(", ")"));
      String prefix = Modifier.isStatic(member.getModifiers()) ? "static " : "";
      add(
          "java",
          member.getDeclaringClass().getName(),
          prefix + name + parameters,
          result.getTypeName());
    }
  }

  /** DKPro's own parameters are left to DKPro. */
  private void addParameters(Class<?> component) {
    for (Field field :
        FieldUtils.getFieldsWithAnnotation(component, ConfigurationParameter.class)) {
      ConfigurationParameter parameter = field.getAnnotation(ConfigurationParameter.class);
      if (field.getDeclaringClass().getName().startsWith("org.kakari.")) {
        List<String> value = List.of(parameter.defaultValue());
        boolean unset = value.contains(ConfigurationParameter.NO_DEFAULT_VALUE);
        add(
            "parameter",
            component.getSimpleName(),
            parameter.name(),
            field.getType().getSimpleName(),
            unset ? (parameter.mandatory() ? "required" : "optional") : value);
      }
    }
  }

  private void addType(org.apache.uima.cas.Type type, TypeSystem types) {
    if (type.getName().startsWith("org.kakari.") && !type.isArray()) {
      add("type", type.getName(), "extends", types.getParent(type).getName());
      for (Feature feature : type.getFeatures()) {
        if (feature.getDomain().equals(type)) {
          add("type", type.getName(), feature.getShortName(), feature.getRange().getName());
        }
      }
    }
  }

  private void addCommand(CommandLine command) {
    String name = command.getCommandSpec().qualifiedName();
    add("command", name);
    Stream.of(command.getCommandSpec().aliases())
        .forEach(alias -> add("command", name, "as", alias));
    for (ArgSpec argument : command.getCommandSpec().args()) {
      if (!(argument instanceof OptionSpec option)) {
        add("command", name, argument.paramLabel());
      } else if (command.getParent() == null || !(option.usageHelp() || option.versionHelp())) {
        for (String flag : option.names()) {
          add(
              "command",
              name,
              flag
                  + (option.arity().max() > 0 ? " VALUE" : "")
                  + (option.required() ? " required" : ""));
        }
        if (option.type().isEnum()) {
          for (Object value : option.type().getEnumConstants()) {
            add("command", name, option.longestName(), ConstantName.nameOf((Enum<?>) value));
          }
        }
      }
    }
    command.getSubcommands().values().forEach(this::addCommand);
  }

  /** The system properties, which are the string literals such as {@code "kakari.a.b"}. */
  private void addProperties() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        PROPERTY
            .matcher(Files.readString(file))
            .results()
            .forEach(m -> add("property", m.group(1)));
      }
    }
  }

  private void addKeys(String path, JsonNode node) {
    if (node.isArray()) {
      node.forEach(member -> addKeys(path, member));
    } else if (node.isObject() && !node.isEmpty()) {
      node.properties().forEach(field -> addKeys(path + "." + field.getKey(), field.getValue()));
    } else {
      add("json", path, node.getNodeType());
    }
  }
}
