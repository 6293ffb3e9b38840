using Entrepot.Numerics;

namespace Entrepot.Modeling.Equations;

/// <summary>What one period's equations read, and where they put their residuals and results.</summary>
/// <remarks>Write each residual as a relative error, such as the logarithm of one side over the other.</remarks>
/// <typeparam name="T">The kind of number that the solver needs just now.</typeparam>
public sealed class Period<T>
    where T : struct, IReal<T>
{
    private readonly Parameter[] shocked;

    /// <summary>Not null in the first evaluation, which notes what the equations read and write.</summary>
    private readonly SystemShape? notes;

    private int imposed;
    private int reported;

    internal Period(SystemShape shape, bool isFirst = false)
    {
        (shocked, notes) = (shape.Shocked, isFirst ? shape : null);
        (Past, Present, Future) = (new T[shape.Width], new T[shape.Width], new T[shape.Width]);
        (Drivers, Residuals, Outputs) = (new T[2 * shocked.Length], new T[shape.Width], new T[shape.Outputs.Count]);
    }

    /// <summary>
    /// False while the solver needs only residuals. Work that serves only reports can then be skipped.
    /// </summary>
    public bool IsReporting { get; private set; }

    /// <summary>Set in the search for a steady state, where one side of a bound may be a constant.</summary>
    internal bool RoundsBounds { get; set; }

    internal T[] Past { get; }

    internal T[] Present { get; }

    internal T[] Future { get; }

    /// <summary>Each parameter that can be shocked, at home and then abroad.</summary>
    internal T[] Drivers { get; }

    internal T[] Residuals { get; }

    internal T[] Outputs { get; }

    /// <summary>An unknown in this period.</summary>
    public T this[Unknown unknown] => Present[unknown.Index];

    /// <summary>This period's value of one of the model's <see cref="EquationModel.ShockedParameters"/>.</summary>
    /// <exception cref="ArgumentException">Each country has its own value, so the country must be named.</exception>
    public T this[Parameter parameter] => parameter.IsPerCountry
        ? throw new ArgumentException($"Say whose {parameter} this is: each country has its own.", nameof(parameter))
        : this[parameter, Country.Home];

    /// <summary>This period's value, in one country, of a parameter that can be shocked.</summary>
    public T this[Parameter parameter, Country country]
    {
        get
        {
            for (int index = 0; index < shocked.Length; index++)
            {
                if (shocked[index] == parameter)
                {
                    notes?.NoteDriver(index, country);
                    return Drivers[(2 * index) + (int)country];
                }
            }

            throw new ArgumentException($"{parameter} is not among the model's shocked parameters.", nameof(parameter));
        }
    }

    /// <summary>An unknown in the previous period. Before period 1, that is the old steady state.</summary>
    public T Previous(Unknown unknown)
    {
        notes?.NoteLag(unknown);
        return Past[unknown.Index];
    }

    /// <summary>An unknown in the next period. An equation that reads it holds in expectation.</summary>
    public T Next(Unknown unknown)
    {
        notes?.NoteLead(unknown);
        return Future[unknown.Index];
    }

    /// <summary>Requires a residual to be zero.</summary>
    /// <param name="equation">Its name in messages, such as "the labor market".</param>
    /// <param name="residual">The relative error.</param>
    /// <param name="country">Whose equation it is, if it is one country's.</param>
    public void Impose(string equation, T residual, Country? country = null)
    {
        notes?.Equations.Add(new Output(OutputKind.Equation, equation, null, country));
        if (imposed < Residuals.Length)
        {
            Residuals[imposed++] = residual;
        }
    }

    /// <summary>Requires two numbers to be at least zero, and one of them to be zero. It is one equation.</summary>
    /// <returns>The first, as it should be reported: exactly zero where the second is above it.</returns>
    public T ImposeEitherZero(string equation, T first, T second, Country? country = null)
    {
        // Fischer and Burmeister's function has the same zeros as the minimum, and a slope in both numbers.
        Impose(
            equation,
            RoundsBounds ? first + second - T.Pow((first * first) + (second * second), 0.5) : T.Min(first, second),
            country);
        return T.Max(first - second, 0);
    }

    /// <summary>Gives a residual that the equations imply is zero. No result is shown unless it is.</summary>
    public void Check(string identity, T residual, Country? country = null)
    {
        notes?.NoteOutput(OutputKind.Identity, identity, null, country);
        Put(residual);
    }

    /// <summary>Gives the value of one of the model's quantities.</summary>
    public void Report(Quantity quantity, T value, Country country = Country.Home)
    {
        notes?.NoteOutput(OutputKind.Quantity, "", quantity, country);
        Put(value);
    }

    /// <summary>Tells the result when a quantity is at a bound that the equations impose.</summary>
    /// <param name="quantity">The quantity.</param>
    /// <param name="meaning">What happens there, as the start of a sentence: "Entry stops".</param>
    /// <param name="slack">Above zero off the bound, and below zero on it.</param>
    /// <param name="country">Where.</param>
    public void ReportBound(Quantity quantity, string meaning, T slack, Country country = Country.Home)
    {
        notes?.NoteOutput(OutputKind.Bound, meaning, quantity, country);
        Put(slack);
    }

    /// <summary>Makes ready for another evaluation.</summary>
    internal Period<T> Begin(bool isReporting)
    {
        (imposed, reported, IsReporting) = (0, 0, isReporting);
        return this;
    }

    private void Put(T value)
    {
        if (IsReporting && notes is null)
        {
            Outputs[reported++] = value;
        }
    }
}
