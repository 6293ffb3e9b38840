using System.CommandLine;
using Entrepot.Cli.Views;
using Entrepot.IO.Panels;
using Entrepot.Panels;

namespace Entrepot.Cli.Commands;

/// <summary><c>entrepot estimate</c>: the revenue function and productivity process of a plant panel.</summary>
internal static class EstimateCommand
{
    public static Command Create(Terminal terminal)
    {
        Option<double?> elasticity =
            PanelCommand.Number("--elasticity", "SIGMA", "The elasticity of substitution. Default: 8.");
        Option<double?> returnsToLabor =
            PanelCommand.Number("--returns-to-labor", "ALPHA", "Fix this parameter, and estimate the rest.");
        Option<bool> yearEffects = new("--year-effects") { Description = "Give demand its own level in each year." };

        PanelCommand shared = new(terminal, EstimateFiles.Table);
        Command command = shared.Create(
            "estimate", "Estimate revenue and productivity from a panel.", elasticity, returnsToLabor, yearEffects);
        command.SetAction(parsed =>
        {
            EstimationOptions options = new()
            {
                ReturnsToLabor = parsed.GetValue(returnsToLabor),
                YearEffects = parsed.GetValue(yearEffects),
            };
            options = options with { Elasticity = parsed.GetValue(elasticity) ?? options.Elasticity };
            options.Check();
            return shared.Run(
                parsed, panel => PanelEstimates.Of(panel, options), EstimateFiles.Report, PanelViews.Add);
        });
        return command;
    }
}
