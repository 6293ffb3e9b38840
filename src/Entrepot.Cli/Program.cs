using Entrepot.Cli;

HugePages.Request();
return CommandLine.Run(args);
