using System.Diagnostics.CodeAnalysis;

namespace NegotiationApp.Importer.Feedback;

/// <summary>Stops a reader from deep inside a file. The importer turns it into a refusal.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "Reads as the sentence that it is used in.")]
internal sealed class Unreadable(Refusal refusal) : Exception
{
    public Refusal Refusal => refusal;

    public static void If([DoesNotReturnIf(true)] bool condition, Refusal refusal)
    {
        if (condition)
        {
            throw new Unreadable(refusal);
        }
    }
}
