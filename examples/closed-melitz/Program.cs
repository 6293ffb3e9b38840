return Entrepot.Cli.CommandLine.Run(args, new ClosedMelitz.ClosedMelitzModel());
