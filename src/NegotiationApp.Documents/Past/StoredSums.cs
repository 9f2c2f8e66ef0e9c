namespace NegotiationApp.Documents.Past;

/// <summary>Up to format 3, each part stored its own sums.</summary>
internal static class StoredSums
{
    extension(SettledParts parts)
    {
        public Bundle Priced => Bundle.Of(parts.All.SelectMany(part => part.Priced));

        public Bundle AtListed => Bundle.Of(parts.All.SelectMany(part => part.AtListed));
    }
}
