namespace NegotiationApp.Contracts.Lists;

/// <summary>Tells items with the same name apart: "Chair", "Chair (2)".</summary>
internal sealed class DistinctNames(IEnumerable<string> existing)
{
    private readonly HashSet<string> taken = new(existing, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> lastNumber = new(StringComparer.OrdinalIgnoreCase);

    public string Take(string name)
    {
        var distinct = name;
        while (!taken.Add(distinct))
        {
            lastNumber[name] = lastNumber.GetValueOrDefault(name, 1) + 1;
            distinct = $"{name} ({lastNumber[name]})";
        }

        return distinct;
    }
}
