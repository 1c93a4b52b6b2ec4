package org.kakari.cli;

import picocli.CommandLine.Command;

/** {@code kakari train}: one subcommand for each model. */
@Command(
    name = "train",
    description = "Train a model.",
    synopsisSubcommandLabel = "MODEL",
    commandListHeading = "Models:%n",
    subcommands = {
      TrainParserCommand.class,
      TrainCasesCommand.class,
      TrainOmittedCommand.class,
      TrainEntitiesCommand.class,
      TrainDrillsCommand.class,
      TrainLfgCommand.class,
      TrainMixtureCommand.class,
      TrainReadingsCommand.class,
      TrainLessonsCommand.class,
      TrainStudentCommand.class,
      TrainSelectionCommand.class,
      TrainTreebankCommand.class,
      TrainTripletCommand.class,
    })
final class TrainCommand {}
