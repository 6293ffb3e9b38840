using Entrepot.Modeling;
using Entrepot.Numerics.Grids;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Chooses one grid of log productivity for the economy before the reform and the one after it.</summary>
internal sealed class ProductivityGrid
{
    private const double DefaultSdBelow = 5;
    private const double DefaultSdAbove = 5.5;
    private const int FewestDefaultPoints = 32;
    private const int MostDefaultPoints = 1001;
    private const double RareStopping = 1e-5;

    /// <summary>With a kink this far into a cell, the trapezoid rule's error of order step² vanishes.</summary>
    private static readonly double KinkOffset = 0.5 - Math.Sqrt(1.0 / 12);

    private readonly double sdBelow;
    private readonly int pointsNeeded;

    public ProductivityGrid(Experiment experiment)
    {
        ParameterValues[] economies = [experiment.Baseline, experiment.Reform ?? experiment.Baseline];
        Productivity[] processes = [.. economies.Select(values => new Productivity(values))];
        sdBelow = experiment.Numerics.Find(NumericSettings.SdBelow) ?? DefaultSdBelow;
        SdAbove = experiment.Numerics.Find(NumericSettings.SdAbove) ?? DefaultSdAbove;

        // Incumbents drift from the entrants' mean to zero. Sales lie (θ-1) sd² above the plants.
        double low = processes.Min(z => Math.Min(z.EntrantMean, z.IsPermanent ? z.EntrantMean : 0) - (sdBelow * z.Sd));
        double high = processes.Max(z =>
            Math.Max(z.EntrantMean, z.IsPermanent ? z.EntrantMean : 0) + ((SdAbove + (z.SizeElasticity * z.Sd)) * z.Sd)
        );

        pointsNeeded = (int)Math.Min(1e9, Math.Ceiling((high - low) / economies.Min(WidestStep)) + 1);
        int points = (int?)experiment.Numerics.Find(NumericSettings.GridPoints)
            ?? Math.Clamp(pointsNeeded, FewestDefaultPoints, MostDefaultPoints);
        double step = (high - low) / (points - 1);
        if (processes[0].CertainDeath is { } kink && kink > low && kink < high)
        {
            low += step * Math.IEEERemainder(((kink - low) / step) - KinkOffset, 1);
        }

        Nodes = new EvenGrid(low, step, points);
    }

    public EvenGrid Nodes { get; }

    public double SdAbove { get; }

    /// <summary>A sentence for the user if the points are too few to trust; otherwise null.</summary>
    public string? CoarsenessWarning =>
        Nodes.Points >= 0.7 * pointsNeeded
            ? null
            : $"The productivity grid is coarse: it has {Nodes.Points} points where these parameters call for "
                + $"{Words.Count(pointsNeeded)}, so the results may be off. Raise grid_points under [numerics] and "
                + "compare.";

    /// <summary>
    /// When stopping is very rare, the stoppers crowd into the few cells above certain death, which the usual step does
    /// not resolve. Null if that is not so.
    /// </summary>
    public string? StopperWarning(double? stopperRate) =>
        stopperRate is > 0 and < RareStopping && Nodes.Points < 3L * pointsNeeded
            ? $"Almost no exporter stops ({Words.Percent(stopperRate.Value, digits: 2)} a year), so stopper_rate and "
                + $"stopper_relative_size may be off. If you need them, set grid_points = {3L * pointsNeeded} under "
                + "[numerics]."
            : null;

    /// <summary>The settings that give this grid again.</summary>
    public ParameterValues Record(ParameterValues numerics) =>
        numerics.With(
            (NumericSettings.GridPoints, Nodes.Points),
            (NumericSettings.SdBelow, sdBelow),
            (NumericSettings.SdAbove, SdAbove));

    /// <summary>
    /// The step must resolve three curves: the shock's density, the death rate, and the chance of exporting.
    /// </summary>
    private static double WidestStep(ParameterValues values)
    {
        Productivity z = new(values);
        double exportWidth = values[Parameters.ExportStartupCost] > 0
            ? values[Parameters.ExportCostSd] / z.SizeElasticity
            : double.PositiveInfinity;
        return Math.Min(Math.Min(0.7 * z.ShockSd, 0.1 * z.DeathWidth), 0.8 * exportWidth);
    }
}
