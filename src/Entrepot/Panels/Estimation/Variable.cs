namespace Entrepot.Panels.Estimation;

/// <summary>A pair's variables. Revenue and employment are in logs; 0 is the earlier year and 1 the later.</summary>
internal static class Variable
{
    public const int One = 0;
    public const int Revenue0 = 1;
    public const int Employment0 = 2;
    public const int Exporter0 = 3;

    /// <summary>M, the mean shock of a survivor.</summary>
    public const int Mills = 4;

    /// <summary>pX, the fitted probability of exporting in the later year.</summary>
    public const int ExportChance = 5;

    public const int Revenue1 = 6;
    public const int Employment1 = 7;
    public const int Exporter1 = 8;
    public const int Count = 9;
}
