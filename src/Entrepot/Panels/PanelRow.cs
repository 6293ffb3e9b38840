namespace Entrepot.Panels;

/// <summary>One plant in one year. Null, NaN and an infinity stand for an unknown value.</summary>
/// <param name="Id">The plant. It is text, so <c>007</c> is not <c>7</c>.</param>
/// <param name="Year">The calendar year.</param>
/// <param name="Revenue">Sales or value added.</param>
/// <param name="Employment">Workers.</param>
/// <param name="Exports">Their value in the units of revenue, or 1 for an exporter and 0 for any other plant.</param>
public readonly record struct PanelRow(
    string Id, int Year, double? Revenue, double? Employment, double? Exports = null);
