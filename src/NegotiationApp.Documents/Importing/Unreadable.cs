using System.Diagnostics.CodeAnalysis;
using NegotiationApp.Documents.Importing.Formats;
using NegotiationApp.Documents.Importing.Language;
using NegotiationApp.Documents.Importing.Notes;
using NegotiationApp.Documents.Importing.Tables;

namespace NegotiationApp.Documents.Importing;

/// <summary>Stops a reader from deep inside a file. It never leaves <see cref="ListImporter"/>.</summary>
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
