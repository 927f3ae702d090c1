<?php
// A Laravel API of API resources. Authors come from a bare paginator, which has another shape.
require '/usr/share/php/Illuminate/autoload.php';

use Illuminate\Database\Eloquent\Model;
use Illuminate\Http\Request;
use Illuminate\Http\Resources\Json\JsonResource;
use Illuminate\Support\Facades\{DB, Facade, Route};

class Author extends Model { public $timestamps = false; protected $fillable = ['name']; }

class Book extends Model
{
    public $timestamps = false;
    protected $fillable = ['title', 'year', 'author_id'];
}

class Tag extends Model
{
    public $timestamps = false, $incrementing = false;
    protected $primaryKey = 'code', $keyType = 'string', $fillable = ['code', 'label'];
}

class Kernel extends Illuminate\Foundation\Http\Kernel { protected $bootstrappers = []; }

$dir = getenv('DATA_DIR');
touch("$dir/laravel.db");
$app = new Illuminate\Foundation\Application($dir);
$app->instance('env', 'testing');
$app->instance('request', $request = Request::capture());
$app->instance('config', new Illuminate\Config\Repository([
    'app' => ['locale' => 'en', 'fallback_locale' => 'en'],
    'logging' => ['default' => 'log', 'channels' => ['log' => ['driver' => 'errorlog']]],
    'view' => ['paths' => [], 'compiled' => $dir],
    'database' => [
        'default' => 'db',
        'connections' => ['db' => ['driver' => 'sqlite', 'database' => "$dir/laravel.db"]],
    ],
]));
$app->singleton(Illuminate\Contracts\Debug\ExceptionHandler::class, Illuminate\Foundation\Exceptions\Handler::class);
Facade::setFacadeApplication($app);
foreach (['Filesystem', 'Database', 'Pagination', 'Translation', 'Validation', 'View'] as $name) {
    $app->register("Illuminate\\$name\\{$name}ServiceProvider");
}
$app->register(Illuminate\Foundation\Providers\FoundationServiceProvider::class);
$app->boot();

function routes(string $path, string $model, array $rules, callable $page)
{
    $one = fn ($record) => new JsonResource($record);
    Route::get($path, fn (Request $request) => $page($model::where($request->only('title', 'author_id'))->paginate(3)));
    Route::post($path, function (Request $request) use ($model, $rules, $one) {
        $request->validate($rules);
        return $one($model::create($request->all()));
    });
    Route::get("$path/{id}", fn ($id) => $one($model::findOrFail($id)))->where('id', '.+');
    Route::match(['put', 'patch'], "$path/{id}", function (Request $request, $id) use ($model, $rules, $one) {
        $request->validate(array_map(fn ($rule) => "sometimes|$rule", $rules));
        return $one(tap($model::findOrFail($id))->update($request->all()));
    })->where('id', '.+');
    Route::delete("$path/{id}", function ($id) use ($model) {
        $model::findOrFail($id)->delete();
        return response()->noContent();
    })->where('id', '.+');
}

routes('authors', Author::class, [], fn ($page) => $page);
routes('books', Book::class, ['title' => 'required'], fn ($page) => JsonResource::collection($page));
routes('tags', Tag::class, [], fn ($page) => JsonResource::collection($page));

const TABLES = [
    'authors' => 'id integer primary key, name text',
    'books' => 'id integer primary key, title text, year integer, author_id integer',
    'tags' => 'code text primary key, label text',
];
Route::get('_data', fn () => collect(TABLES)->map(fn ($columns, $name) => DB::table($name)->get()));
Route::put('_data', function (Request $request) {
    foreach (TABLES as $name => $columns) {
        DB::statement("create table if not exists $name ($columns)");
        DB::table($name)->delete();
        DB::table($name)->insert($request->input($name));
    }
});

(new Kernel($app, $app['router']))->handle($request)->send();
