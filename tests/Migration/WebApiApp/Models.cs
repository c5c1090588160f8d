using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using System.Threading.Tasks;

namespace Shop
{
    public class Item
    {
        public int Id { get; set; }

        [Required]
        public string Name { get; set; }
    }

    public static class Store
    {
        public static List<Item> All() => new() { Find(1) };

        public static Item Find(int id) => id == 1 ? new Item { Id = id, Name = "Café mug" } : null;

        public static async Task<Item> FindAsync(int id)
        {
            await Task.Yield();
            return Find(id);
        }
    }
}
