using Entrepot.Modeling;
using Declared = Entrepot.Models.CosarGunerTybout;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>
/// Coşar, Guner and Tybout, "Firm Dynamics, Job Turnover, and Wage Distributions in an Open Economy" (June 2009).
/// Labels such as (V) in this folder are those of docs/cosar-guner-tybout.md, which says where the draft differs.
/// </summary>
internal sealed class CosarGunerTyboutModel : Model, IPlantModel
{
    public override string Name => "cosar-guner-tybout";

    public override string Description => "Firms that search for workers: jobs, wages and unemployment";

    public override IReadOnlyList<Parameter> Parameters => Declared.Parameters.All;

    public override IReadOnlyList<Preset> Presets => Declared.Presets.All;

    public override IReadOnlyList<Quantity> Quantities => Declared.Quantities.All;

    public override IReadOnlyList<Parameter> Numerics { get; } =
    [
        Declared.Parameters.ProductivityPoints, Declared.Parameters.EmploymentPoints, NumericSettings.SdBelow,
        NumericSettings.SdAbove, Declared.Parameters.MaxEmployment, NumericSettings.Tolerance,
        NumericSettings.MaxIterations,
    ];

    internal override IReadOnlyList<Quantity> AsInPanels =>
        [
            Declared.Quantities.ExitRate,
            Declared.Quantities.ExporterShare,
            Declared.Quantities.ExportIntensity,
            Declared.Quantities.JobTurnover,
            Declared.Quantities.JobTurnoverContinuing,
        ];

    internal override Presentation Presentation => Report.Presentation;

    internal override Quantity Consumption => Declared.Quantities.Consumption;

    internal override double SlopeStep => 0.05;

    public PlantChain Plants(SteadyStates ends) => new FirmChain(((SteadyStatePair)ends).Before).ToChain();

    internal override IEnumerable<BrokenRule> Check(ParameterValues values) => Rules.Check(values);

    internal override IEnumerable<BrokenRule> CheckExperiment(Experiment experiment) => Rules.CheckSize(experiment);

    internal override SteadyStates SolveSteadyStates(Experiment experiment, int threads) =>
        SteadyStatePair.Solve(experiment, threads);
}
