using Entrepot.Cli;

return CommandLine.Run(args);
