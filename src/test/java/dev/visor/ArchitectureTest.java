package dev.visor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import dev.visor.app.EntryPoints;
import dev.visor.app.Games;
import picocli.CommandLine;

@AnalyzeClasses(packages = "dev.visor", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
  private static final String[] SOURCES = {
    "dev.visor.packet..",
    "dev.visor.feed..",
    "dev.visor.relay..",
    "dev.visor.capture..",
    "dev.visor.game.."
  };
  private static final String[] SCREEN = {
    "dev.visor.render..", "dev.visor.desktop..", "dev.visor.ui..", "dev.visor.overlay.."
  };

  @ArchTest
  static final ArchRule topPackagesHaveNoCycles =
      slices().matching("dev.visor.(*)..").should().beFreeOfCycles();

  @ArchTest
  static final ArchRule subPackagesHaveNoCycles =
      slices().matching("dev.visor.(**)").should().beFreeOfCycles();

  @ArchTest
  static final ArchRule theWorldKnowsNothingElse =
      classes()
          .that()
          .resideInAPackage("dev.visor.world..")
          .should()
          .onlyDependOnClassesThat()
          .resideInAnyPackage("java..", "org.jspecify..", "dev.visor.base..", "dev.visor.world..");

  @ArchTest
  static final ArchRule widgetsKnowNoPackets =
      noClasses()
          .that()
          .resideInAnyPackage(
              "dev.visor.widget..",
              "dev.visor.scene..",
              "dev.visor.render..",
              "dev.visor.desktop..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(SOURCES);

  @ArchTest
  static final ArchRule widgetsNeedNoWindow =
      noClasses()
          .that()
          .resideInAnyPackage("dev.visor.widget..", "dev.visor.scene..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(SCREEN);

  @ArchTest
  static final ArchRule sourcesKnowNothingThatIsDrawn =
      noClasses()
          .that()
          .resideInAnyPackage(SOURCES)
          .or()
          .resideInAnyPackage("dev.visor.launch..", "dev.visor.control..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(SCREEN)
          .orShould()
          .dependOnClassesThat()
          .resideInAnyPackage("dev.visor.widget..", "org.lwjgl..", "imgui..");

  /** The importer reads the folders of one game's addon hosts, and asks that game about them. */
  @ArchTest
  static final ArchRule onlyTheListOfGamesNamesOne =
      noClasses()
          .that()
          .resideOutsideOfPackages("dev.visor.game.*..", "dev.visor.importer")
          .and()
          .doNotBelongToAnyOf(Games.class)
          .should()
          .dependOnClassesThat()
          .resideInAPackage("dev.visor.game.*..");

  @ArchTest
  static final ArchRule onlyTheCommandLineStartsTheWiring =
      noClasses()
          .that()
          .resideOutsideOfPackages("dev.visor.app..", "dev.visor.cli..", "dev.visor.warmup..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("dev.visor.app..");

  @ArchTest
  static final ArchRule theRelaysProcessKnowsNothingThatIsDrawn =
      noClasses()
          .that()
          .resideInAnyPackage("dev.visor.app.relay..", "dev.visor.app.standby..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(SCREEN);

  @ArchTest
  static final ArchRule onlyTheCommandLineReadsArguments =
      noClasses()
          .that()
          .resideOutsideOfPackages("dev.visor.cli..", "dev.visor.warmup..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("picocli..");

  @ArchTest
  static final ArchRule theCommandLineHoldsOnlyCommandsAndTheirOptions =
      classes()
          .that()
          .resideInAPackage("dev.visor.cli..")
          .and()
          .areTopLevelClasses()
          .should()
          .beAnnotatedWith(CommandLine.Command.class)
          .orShould()
          .haveNameMatching(".*(Options?|Converter)")
          .orShould()
          .haveFullyQualifiedName(EntryPoints.SUCCESSOR);

  @ArchTest
  static final ArchRule nothingDependsOnTheCommandLine =
      noClasses()
          .that()
          .resideOutsideOfPackages("dev.visor.cli..", "dev.visor.warmup..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("dev.visor.cli..");
}
