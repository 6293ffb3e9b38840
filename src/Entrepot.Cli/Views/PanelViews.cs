using Entrepot.IO.Panels;
using Entrepot.IO.Reporting;
using Entrepot.Panels;

namespace Entrepot.Cli.Views;

/// <summary>What was found in a panel, on the screen: the sample, any warnings, and the tables.</summary>
internal static class PanelViews
{
    public static void Add(Page page, PanelMoments moments)
    {
        page.Heading(MomentTables.Sample(moments));
        moments.Panel.Warnings.ToList().ForEach(page.Warning);
        MomentTables.Of(moments).ToList().ForEach(table => page.Table(table));
    }

    public static void Add(Page page, PanelEstimates estimates)
    {
        Table parameters = EstimateTables.Parameters(estimates);
        page.Heading(EstimateTables.Sample(estimates));
        estimates.Warnings.ToList().ForEach(page.Warning);
        page.Table(parameters);
        page.Paragraph(parameters.Note);
        page.Table(EstimateTables.Solutions(estimates));
    }
}
