using System.CommandLine;
using Entrepot.Cli.Views;
using Entrepot.IO.Panels;
using Entrepot.Panels;

namespace Entrepot.Cli.Commands;

/// <summary><c>entrepot moments</c>: measures a plant panel.</summary>
internal static class MomentsCommand
{
    public static Command Create(Terminal terminal)
    {
        PanelCommand shared = new(terminal, MomentFiles.Table);
        Command command = shared.Create("moments", "Measure entry, exit, jobs and exporting in a panel.");
        command.SetAction(parsed => shared.Run(parsed, PanelMoments.Of, MomentFiles.Report, PanelViews.Add));
        return command;
    }
}
