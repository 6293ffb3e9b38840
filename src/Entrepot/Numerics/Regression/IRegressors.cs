namespace Entrepot.Numerics.Regression;

/// <summary>A tall matrix that is computed strip by strip, and so never held whole.</summary>
internal interface IRegressors
{
    int Columns { get; }

    void Fill(Strip strip, int start, int count);
}
