package org.simaudit.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class VersionTest {
  @Test
  void isThatOfTheBuild() throws Exception {
    Document pom =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new File("pom.xml"));
    assertThat(Version.number())
        .isEqualTo(XPathFactory.newInstance().newXPath().evaluate("/project/parent/version", pom));
  }
}
