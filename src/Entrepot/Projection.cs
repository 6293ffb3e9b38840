namespace Entrepot;

/// <summary>Stands in for LINQ's <c>Select</c>, in query syntax too, throughout the namespace.</summary>
/// <remarks>
/// After another operator, LINQ's own makes a generic virtual call. The native program resolves each such call by
/// searching its metadata and building types, and a few of them take longer than a short solve.
/// </remarks>
internal static class Projection
{
    public static IEnumerable<TResult> Select<TItem, TResult>(this IEnumerable<TItem> items, Func<TItem, TResult> map)
    {
        foreach (TItem item in items)
        {
            yield return map(item);
        }
    }
}
