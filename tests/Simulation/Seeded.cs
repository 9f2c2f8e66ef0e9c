using CsCheck;

namespace Simulation;

internal static class Seeded
{
    private const int ShrinkingSeconds = 20;

    /// <summary>
    /// Checks the same cases on every run, where CsCheck alone would seed only the first. A failure is then shrunk.
    /// </summary>
    public static void Check<T>(this Gen<T> cases, int times, Action<T> property)
    {
        for (var run = 0u; run < times; run++)
        {
            var random = new PCG(stream: 1, seed: run);
            var seed = random.ToString();
            try
            {
                property(cases.Generate(random, null, out _));
            }
            catch (Exception)
            {
                cases.Sample(property, seed: seed, time: ShrinkingSeconds);
                throw;
            }
        }
    }
}
