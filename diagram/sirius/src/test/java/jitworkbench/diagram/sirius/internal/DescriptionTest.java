package jitworkbench.diagram.sirius.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import jitworkbench.core.Product.Property;
import jitworkbench.dsl.internal.xtext.model.ModelPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Sirius is not in the build, so this checks that all that the description names exists. */
class DescriptionTest {
  private static final ModelPackage MODEL = ModelPackage.eINSTANCE;
  private static final Set<String> BUILT_INTO_AQL = Set.of("oclIsKindOf");
  private static Document description;

  @BeforeAll
  static void read() throws Exception {
    description =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(Component.class.getResource(Component.DESCRIPTION).toString());
  }

  private static List<String> values(String path) throws Exception {
    NodeList found =
        (NodeList)
            XPathFactory.newInstance()
                .newXPath()
                .evaluate(path, description, XPathConstants.NODESET);
    return IntStream.range(0, found.getLength())
        .mapToObj(found::item)
        .map(Node::getTextContent)
        .toList();
  }

  private static List<MatchResult> matches(String path, String pattern) throws Exception {
    List<MatchResult> found =
        Pattern.compile(pattern).matcher(String.join("\n", values(path))).results().toList();
    assertThat(found).isNotEmpty();
    return found;
  }

  private static List<MatchResult> inExpressions(String pattern) throws Exception {
    return matches("//@*[starts-with(., 'aql:')]", pattern);
  }

  static void assertInBundle(String path) {
    assertThat(path).startsWith("/" + Component.BUNDLE + "/");
    assertThat(Component.class.getResource(path.substring(Component.BUNDLE.length() + 1)))
        .as(path)
        .isNotNull();
  }

  @Test
  void namesTypesOfTheModel() throws Exception {
    assertThat(values("//@href")).containsOnly(MODEL.getNsURI() + "#/");
    assertThat(values("//@domainClass")).allMatch(type -> type.contains("::"));
    for (MatchResult type : matches("//@*", "(\\w+)::(\\w+)")) {
      assertThat(type.group(1)).isEqualTo(MODEL.getName());
      assertThat(MODEL.getEClassifier(type.group(2))).as(type.group()).isNotNull();
    }
  }

  @Test
  void namesFeaturesOfTheModel() throws Exception {
    List<String> features = new ArrayList<>();
    for (var type : List.of(MODEL.getNode(), MODEL.getProduct(), MODEL.getHop())) {
      type.getEAllStructuralFeatures().stream()
          .map(EStructuralFeature::getName)
          .forEach(features::add);
    }
    assertThat(inExpressions("\\.(\\w++)(?!\\()")).map(use -> use.group(1)).isSubsetOf(features);
  }

  @Test
  void callsEachServiceAndNoOther() throws Exception {
    List<String> offered = new ArrayList<>();
    for (String name : values("//@qualifiedClassName")) {
      Object services = Class.forName(name).getConstructor().newInstance();
      for (Method method : services.getClass().getMethods()) {
        if (!method.getDeclaringClass().equals(Object.class)) {
          offered.add(method.getName() + "/" + (method.getParameterCount() - 1));
        }
      }
    }
    List<String> called = new ArrayList<>();
    // It looks ahead at the arguments, so that a call among them is found too.
    for (MatchResult call : inExpressions("\\.(\\w+)(?=\\(((?:[^()]|\\(\\))*)\\))")) {
      if (!BUILT_INTO_AQL.contains(call.group(1))) {
        int arguments = call.group(2).isEmpty() ? 0 : call.group(2).split(",").length;
        called.add(call.group(1) + "/" + arguments);
      }
    }
    assertThat(called).hasSameElementsAs(offered);
  }

  @Test
  void editsEachNumberOfAProduct() throws Exception {
    for (String service : List.of("number", "setNumber")) {
      assertThat(inExpressions("\\." + service + "\\('(\\w+)'"))
          .map(call -> call.group(1))
          .isEqualTo(List.of(Property.values()).stream().map(Property::keyword).toList());
    }
  }

  @Test
  void refersToPartsOfItself() throws Exception {
    for (MatchResult reference : matches("//@*", "//@\\S+")) {
      String path =
          reference
              .group()
              .replace("//@", "/*/")
              .replace("/@", "/")
              .replace("[name=", "[@name=")
              .replaceAll("\\.(\\d+)", "[$1 + 1]");
      assertThat(values(path)).as(reference.group()).hasSize(1);
    }
  }

  @Test
  void namesImagesOfItsBundle() throws Exception {
    matches("//@*", "/" + Component.BUNDLE + "/.*").forEach(path -> assertInBundle(path.group()));
  }

  /** Any other operation would change the model and not the text. */
  @Test
  void changesTheModelThroughServicesAlone() throws Exception {
    assertThat(values("//firstModelOperations/@*[name() = 'xsi:type']"))
        .containsOnly("tool:ChangeContext");
    assertThat(values("//subModelOperations")).isEmpty();
    assertThat(values("(//nodeMappings | //edgeMappings)[not(@deletionDescription)]")).isEmpty();
  }
}
