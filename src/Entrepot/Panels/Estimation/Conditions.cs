using Entrepot.Numerics.Linear;

namespace Entrepot.Panels.Estimation;

/// <summary>
/// The moment conditions, averaged over pairs. With the survivor's unexpected shock
/// e = (y1 - b n1 - d_F I1) - ρ (y0 - b n0 - d_F I0) - k - s M, they are Z e for each instrument, then e² - s² V,
/// and last, if exports are values, I1 (1 - exp(-d_F)) - x1.
/// </summary>
internal sealed class Conditions
{
    /// <summary>A predictor is collinear if the others leave less than this share of its sum of squares.</summary>
    private const double Unexplained = 1e-8;

    private readonly double? fixedLabor;
    private readonly double meanVariance;

    /// <summary>The share of pairs that export in the later year, and the mean and variance of their x1.</summary>
    private readonly (double Exporting, double Mean, double Variance) shares;

    public Conditions(PlantSteps steps, EstimationOptions options)
    {
        Data = new PairData(steps, options.YearEffects);
        fixedLabor = options.ReturnsToLabor * options.RevenueElasticity;
        meanVariance = Data.Selection.MeanVariance;
        shares = steps.HasShares ? SharesOf(steps) : default;
        bool[] isFree = [fixedLabor is null, true, true, !options.YearEffects, steps.HasExports];
        Free = [.. Enumerable.Range(0, Coefficients.Count).Where(index => isFree[index])];
    }

    public PairData Data { get; }

    /// <summary>The positions of the <see cref="Coefficients"/> that are estimated.</summary>
    public int[] Free { get; }

    public int VarianceRow => Data.Instruments.Length;

    public int ShareRow => VarianceRow + 1;

    public int Count => ShareRow + (Data.Steps.HasShares ? 1 : 0);

    public IEnumerable<string> Warnings => new[] { Data.Selection.Warning, Data.Warning }.OfType<string>();

    /// <summary>Values of b from which to search. The conditions are quadratic in it, so most have two roots.</summary>
    public double[] LaborStarts => fixedLabor is { } given ? [given] : [-1, 0, 0.25, 0.5, 0.75, 1, 1.5, 2, 3];

    /// <summary>The weight of each <see cref="Variable"/> in e.</summary>
    public static SmallMatrix Residual(Coefficients at) => Column(
        (Variable.Revenue1, 1),
        (Variable.Employment1, -at.Labor),
        (Variable.Exporter1, -at.Premium),
        (Variable.Revenue0, -at.Persistence),
        (Variable.Employment0, at.Persistence * at.Labor),
        (Variable.Exporter0, at.Persistence * at.Premium),
        (Variable.One, -at.Intercept),
        (Variable.Mills, -at.Shock));

    public SmallMatrix FreePartOf(Coefficients coefficients) =>
        new(Free.Length, 1, (row, _) => coefficients.ToArray()[Free[row]]);

    public Coefficients WithFreePart(SmallMatrix values)
    {
        double[] all = new Coefficients { Labor = fixedLabor ?? 0 }.ToArray();
        for (int index = 0; index < Free.Length; index++)
        {
            all[Free[index]] = values[index, 0];
        }

        return Coefficients.Of(all);
    }

    /// <summary>g, as a column.</summary>
    public SmallMatrix Means(Coefficients at)
    {
        SmallMatrix residual = Residual(at), products = Data.MeanProducts * residual;
        return new SmallMatrix(Count, 1, (row, _) =>
            row < VarianceRow ? products[Data.Instruments[row], 0]
            : row == VarianceRow ? (residual.Transposed() * products)[0, 0] - (at.Shock * at.Shock * meanVariance)
            : shares.Exporting * (1 - Math.Exp(-at.Premium) - shares.Mean));
    }

    /// <summary>G, the slopes of g in the free coefficients.</summary>
    public SmallMatrix Slopes(Coefficients at)
    {
        SmallMatrix inLabor = Column((Variable.Employment1, -1), (Variable.Employment0, at.Persistence));
        SmallMatrix inPersistence =
            Column((Variable.Revenue0, -1), (Variable.Employment0, at.Labor), (Variable.Exporter0, at.Premium));
        SmallMatrix inLogShock = Column((Variable.Mills, -at.Shock)), inIntercept = Column((Variable.One, -1));
        SmallMatrix inPremium = Column((Variable.Exporter1, -1), (Variable.Exporter0, at.Persistence));
        SmallMatrix products = Data.MeanProducts
            * inLabor.Beside(inPersistence).Beside(inLogShock).Beside(inIntercept).Beside(inPremium);
        SmallMatrix ofSquare = 2 * Residual(at).Transposed() * products;
        double[] ofVariance = new Coefficients { LogShock = 2 * at.Shock * at.Shock * meanVariance }.ToArray();
        double[] ofShare = new Coefficients { Premium = shares.Exporting * Math.Exp(-at.Premium) }.ToArray();
        return new SmallMatrix(Count, Free.Length, (row, column) =>
            row < VarianceRow ? products[Data.Instruments[row], Free[column]]
            : row == VarianceRow ? ofSquare[0, Free[column]] - ofVariance[Free[column]]
            : ofShare[Free[column]]);
    }

    /// <summary>For a given b: d_F from the mean export share, and k, ρ and s by least squares.</summary>
    public Coefficients Start(double labor)
    {
        double premium = -Math.Log(1 - shares.Mean);
        SmallMatrix terms = Column((Variable.One, 1))
            .Beside(Column((Variable.Revenue0, 1), (Variable.Employment0, -labor), (Variable.Exporter0, -premium)))
            .Beside(Column((Variable.Revenue1, 1), (Variable.Employment1, -labor), (Variable.Exporter1, -premium)));
        (SmallMatrix fit, double variance) = Regress(terms.Transposed() * Data.MeanProducts * terms, 2, [0, 1]);
        return new Coefficients(labor, fit[1, 0], Math.Log(variance) / 2, fit[0, 0], premium);
    }

    /// <summary>A first guess at the conditions' covariance. An identity would let the currency matter.</summary>
    /// <exception cref="PanelException">The predictors are collinear, or predict revenue exactly.</exception>
    public SmallMatrix RoughCovariance()
    {
        CheckPredictors();
        double variance = Regress(Data.MeanProducts, Variable.Revenue1, Data.Predictors).Variance;
        if (!(variance > 1e-12 * Data.MeanProducts[Variable.Revenue1, Variable.Revenue1]))
        {
            throw new PanelException(
                "Revenue follows exactly from the year before, so there are no shocks to estimate and the weight "
                + "matrix is singular. Check the column of revenue.");
        }

        SmallMatrix instruments = Data.ProductsOf(Data.Instruments);
        return new SmallMatrix(Count, Count, (row, column) =>
            Math.Max(row, column) < VarianceRow ? variance * instruments[row, column]
            : row != column ? 0
            : row == VarianceRow ? 2 * variance * variance
            : (shares.Exporting * shares.Variance) + 1e-8);
    }

    private static SmallMatrix Column(params ReadOnlySpan<(int Variable, double Weight)> weights)
    {
        SmallMatrix column = new(Variable.Count, 1);
        foreach ((int variable, double weight) in weights)
        {
            column[variable, 0] = weight;
        }

        return column;
    }

    /// <summary>Least squares from mean products: the coefficients, and the mean squared residual.</summary>
    private static (SmallMatrix Fit, double Variance) Regress(SmallMatrix products, int target, int[] regressors)
    {
        SmallMatrix rows = products.RowsAt(regressors), cross = rows.ColumnsAt([target]);
        SmallMatrix fit = SymmetricInverse.Generalized(rows.ColumnsAt(regressors)) * cross;
        return (fit, products[target, target] - (cross.Transposed() * fit)[0, 0]);
    }

    private static (double, double, double) SharesOf(PlantSteps steps)
    {
        (double count, double sum, double squares) = (0, 0, 0);
        for (int row = 0; row < steps.Pairs; row++)
        {
            double share = steps.Share1[row];
            (count, sum, squares) = (count + steps.Exporter1[row], sum + share, squares + (share * share));
        }

        double mean = sum / count;
        return mean < 1 ? (count / steps.Pairs, mean, Math.Max((squares / count) - (mean * mean), 0))
            : throw new PanelException(
                "Every exporter's exports are at least its revenue, so the export premium is infinite. "
                + "Give exports in the units of revenue, or as a flag that is 0 or 1.");
    }

    private void CheckPredictors()
    {
        (int Variable, string Name)[] named =
        [
            (Variable.Employment0, "Log employment"),
            (Variable.Revenue0, "Log revenue"),
            .. (Variable.Exporter0, "Export status").If(Data.Steps.HasExports),
        ];
        foreach ((int variable, string name) in named)
        {
            double left = Regress(Data.MeanProducts, variable, [.. Data.Predictors.Except([variable])]).Variance;
            if (!(left > (Unexplained * Data.MeanProducts[variable, variable]) + 1e-20))
            {
                throw new PanelException(
                    $"{name} is constant, or collinear with the other variables of the same year. The estimator "
                    + "needs revenue, employment and any export status to vary apart from each other.");
            }
        }
    }
}
