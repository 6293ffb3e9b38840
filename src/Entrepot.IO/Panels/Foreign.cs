using Entrepot.Modeling;
using Entrepot.Panels;

namespace Entrepot.IO.Panels;

/// <summary>Guards calls into the libraries for binary formats, which throw anything on a damaged file.</summary>
internal static class Foreign
{
    /// <exception cref="PanelException">The call failed.</exception>
    public static T Call<T>(string format, Stream stream, Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception failure) when (failure is not (PanelException or OutOfMemoryException))
        {
            throw new PanelException(
                $"The {format} file, which ends at byte {stream.Length}, is cut off, damaged or locked by a password: "
                + $"{Words.Printable(failure.Message).TrimEnd('.')}. Save or copy it again, or export it as CSV.");
        }
    }
}
